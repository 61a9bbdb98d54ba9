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
import { computed, ref } from 'vue'
import VChart from 'vue-echarts'
import { chartTheme } from '@core/document/chartTheme'
import type { Chart } from '@core/document/model'
import { colourScheme } from './colourScheme'
import { copyChart, PICTURE_FORMATS, saveChart } from './copying'
import { TOOLTIP } from './tooltip'

// Charts are drawn on a canvas, because the SVG renderer sets inline styles, which the content policy forbids.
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
const isOffering = ref(false)
</script>

<template>
  <figure :class="{ wide: chart.height }">
    <p class="chart-title">{{ chart.title }}</p>
    <div :style="{ height: `${chart.height ?? 250}px` }" role="img" :aria-label="chart.title">
      <VChart
        :key="colourScheme"
        :option="option"
        :theme="theme"
        :update-options="{ notMerge: true }"
        autoresize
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
