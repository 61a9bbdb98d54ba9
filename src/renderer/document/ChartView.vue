<script setup lang="ts">
import { GraphChart, LineChart } from 'echarts/charts'
import {
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components'
import { use } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { CanvasRenderer } from 'echarts/renderers'
import { computed } from 'vue'
import VChart from 'vue-echarts'
import { chartTheme } from '@core/report/document/chartTheme'
import type { Chart } from '@core/report/document/model'
import { colourScheme } from './colourScheme'
import { TOOLTIP } from './tooltip'

// Canvas, because the SVG renderer sets inline styles, which the content policy forbids.
use([
  CanvasRenderer,
  LineChart,
  GraphChart,
  LabelLayout,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
])

const { chart } = defineProps<{ chart: Chart }>()
const option = computed(() => ({ ...chart.option, tooltip: { ...TOOLTIP, ...chart.option.tooltip } }))
const theme = computed(() => chartTheme(colourScheme.value))
</script>

<template>
  <figure :class="{ wide: chart.height }">
    <h4>{{ chart.title }}</h4>
    <div :style="{ height: `${chart.height ?? 250}px` }" role="img" :aria-label="chart.title">
      <VChart
        :key="colourScheme"
        :option="option"
        :theme="theme"
        :update-options="{ notMerge: true }"
        autoresize
      />
    </div>
    <figcaption>{{ chart.caption }}</figcaption>
  </figure>
</template>
