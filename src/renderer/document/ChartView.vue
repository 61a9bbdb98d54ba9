<script setup lang="ts">
import { LineChart } from 'echarts/charts'
import {
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components'
import { use } from 'echarts/core'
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
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
])

const { chart } = defineProps<{ chart: Chart }>()
const option = computed(() => ({ ...chart.option, tooltip: TOOLTIP }))
const theme = computed(() => chartTheme(colourScheme.value))
</script>

<template>
  <figure>
    <h4>{{ chart.title }}</h4>
    <div class="chart" role="img" :aria-label="chart.title">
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

<style scoped>
.chart {
  height: 250px;
}
</style>
