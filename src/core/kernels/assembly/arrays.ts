export function floatAt(array: usize, index: i32): f64 {
  return load<f64>(array + usize(index) * 8)
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + usize(index) * 8, value)
}

export function wholeAt(array: usize, index: i32): i32 {
  return load<i32>(array + usize(index) * 4)
}

export function setWhole(array: usize, index: i32, value: i32): void {
  store<i32>(array + usize(index) * 4, value)
}

export function signAt(array: usize, index: i32): i32 {
  return load<i8>(array + usize(index))
}
