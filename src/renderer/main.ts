import './zodSettings'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import '@core/document/document.css'
import App from './App.vue'
import './styles/colours.css'
import './styles/base.css'
import './styles/controls.css'

createApp(App).use(createPinia()).mount('#app')
