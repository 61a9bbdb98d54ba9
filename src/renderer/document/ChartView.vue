<script setup lang="ts">
import { GraphChart, LineChart } from 'echarts/charts'
import {
  GraphicComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components'
import { use, type ECElementEvent } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import VChart from 'vue-echarts'
import { chartTheme } from '@core/document/chartTheme'
import { fitChart } from '@core/document/fitChart'
import type { Chart } from '@core/document/model'
import { colourScheme } from './colourScheme'
import { copyChart, PICTURE_FORMATS, saveChart } from './copying'
import { TOOLTIP } from './tooltip'

// Charts are drawn on a canvas, because the SVG renderer sets inline styles, which the content policy forbids.
use([
  CanvasRenderer,
  LineChart,
  GraphChart,
  GraphicComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
])

const LEAST_WIDTH = 240
const USUAL_HEIGHT = 250
/** Placing many names takes too long to repeat at every step of a drag. */
const SETTLING_MS = 100

const { chart } = defineProps<{ chart: Chart }>()
const frame = useTemplateRef<HTMLElement>('frame')
const width = ref(0)
let resizing: number | undefined
const observer = new ResizeObserver(([{ contentRect }]) => {
  // A hidden chart has no width, and keeps its drawing.
  if (contentRect.width === 0) return
  const resize = () => (width.value = Math.floor(contentRect.width))
  window.clearTimeout(resizing)
  resizing = window.setTimeout(resize, width.value > 0 ? SETTLING_MS : 0)
})
onMounted(() => {
  if (!frame.value) return
  width.value = Math.floor(frame.value.getBoundingClientRect().width)
  observer.observe(frame.value)
})
onBeforeUnmount(() => observer.disconnect())

/** The box of a diagram under the mouse. */
const pointedAt = ref<number>()
const pointAt = ({ info }: ECElementEvent) => (pointedAt.value = (info as { node: number } | undefined)?.node)
watch(
  () => chart,
  () => (pointedAt.value = undefined),
)

const drawing = computed(() => {
  const size = { width: Math.max(LEAST_WIDTH, width.value), height: chart.height ?? USUAL_HEIGHT }
  return fitChart(chart.option, size, colourScheme.value, pointedAt.value)
})
const option = computed(() => {
  const fitted = drawing.value.option
  return { ...fitted, tooltip: { ...TOOLTIP, ...fitted.tooltip } }
})
const theme = computed(() => chartTheme(colourScheme.value))
const isOffering = ref(false)
</script>

<template>
  <figure :class="{ wide: chart.height }">
    <p class="chart-title">{{ chart.title }}</p>
    <div ref="frame" class="frame" role="img" :aria-label="chart.title">
      <VChart
        v-if="width > 0"
        :key="colourScheme"
        :style="{ width: `${drawing.width}px`, height: `${drawing.height}px` }"
        :option="option"
        :theme="theme"
        :update-options="{ notMerge: true }"
        autoresize
        @mouseover="pointAt"
        @mouseout="pointedAt = undefined"
      />
    </div>
    <figcaption>
      {{ chart.caption }}
      <button
        class="link"
        :aria-label="`Copy or save the chart ${chart.title}`"
        :aria-expanded="isOffering"
        @click="isOffering = !isOffering"
      >
        Copy or save
      </button>
      <div v-if="isOffering" class="row">
        <template v-for="format in PICTURE_FORMATS" :key="format">
          <button class="link" @click="copyChart(chart, format)">Copy {{ format.toUpperCase() }}</button>
          <button class="link" @click="saveChart(chart, format)">Save {{ format.toUpperCase() }}…</button>
        </template>
      </div>
    </figcaption>
  </figure>
</template>

<style scoped>
/* A diagram of very many columns is wider than a narrow pane. */
.frame {
  overflow: auto hidden;
}
</style>
