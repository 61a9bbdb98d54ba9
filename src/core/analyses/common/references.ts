export const REFERENCES = {
  lintonMaasoumiWhang:
    'Linton, O., Maasoumi, E. and Whang, Y.-J. (2003). Consistent testing for stochastic dominance under general sampling schemes. SFB 373 Discussion Paper 2003,31.',
  scailletTopaloglou:
    'Scaillet, O. and Topaloglou, N. (2008). Testing for stochastic dominance efficiency. Working paper, version of April 2008.',
  arvanitisTopaloglou:
    'Arvanitis, S. and Topaloglou, N. (2015). Consistent tests for risk seeking behavior: a stochastic dominance approach. Working Paper 11-2015, Department of Economics, Athens University of Economics and Business.',
  lintonSongWhang:
    'Linton, O., Song, K. and Whang, Y.-J. (2010). An improved bootstrap test of stochastic dominance. Journal of Econometrics 154.',
  hongLi: 'Hong, H. and Li, J. (2018). The numerical delta method. Journal of Econometrics 206.',
  arvanitisHallamPostTopaloglou:
    'Arvanitis, S., Hallam, M., Post, T. and Topaloglou, N. (2019). Stochastic spanning. Journal of Business and Economic Statistics 37.',
  lintonPostWhang:
    'Linton, O., Post, T. and Whang, Y.-J. (2005). Testing for stochastic dominance efficiency. Working paper, London School of Economics.',
  post: 'Post, T. (2003). Empirical tests for stochastic dominance efficiency. Journal of Finance 58.',
  postVersijp:
    'Post, T. and Versijp, P. (2007). Multivariate tests for stochastic dominance efficiency of a given portfolio. Journal of Financial and Quantitative Analysis 42.',
  gonzaloOlmo:
    'Gonzalo, J. and Olmo, J. (2009). Downside risk efficiency under market distress. Working paper, Departamento de Economía, Universidad Carlos III de Madrid.',
  fabianMitraRomanZverovich:
    'Fábián, C. I., Mitra, G., Roman, D. and Zverovich, V. (2011). An enhanced model for portfolio choice with SSD criteria: a constructive approach. Quantitative Finance 11.',
  rockafellarUryasev:
    'Rockafellar, R. T. and Uryasev, S. (2000). Optimization of conditional value-at-risk. Journal of Risk 2.',
  davidsonMacKinnon:
    'Davidson, R. and MacKinnon, J. G. (2007). Improving the reliability of bootstrap tests with the fast double bootstrap. Computational Statistics and Data Analysis 51.',
  politisRomano:
    'Politis, D. N. and Romano, J. P. (1994). The stationary bootstrap. Journal of the American Statistical Association 89.',
  politisWhite:
    'Politis, D. N. and White, H. (2004). Automatic block-length selection for the dependent bootstrap. Econometric Reviews 23, with the correction by Patton, Politis and White (2009), Econometric Reviews 28.',
  davidsonDuclos:
    'Davidson, R. and Duclos, J.-Y. (2006). Testing for restricted stochastic dominance. ECINEQ Working Paper 2006-36.',
  kaplan: 'Kaplan, D. M. (2023). Inference on consensus ranking of distributions. arXiv:2408.13949.',
  romanoWolf:
    'Romano, J. P. and Wolf, M. (2005). Stepwise multiple testing as formalized data snooping. Econometrica 73.',
  holm: 'Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6.',
}
