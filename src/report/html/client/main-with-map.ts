/* The script of a page that has a map. Other pages are spared the layout library. */
import { AppMap } from './map/app-map.js';
import { start } from './start.js';

start(AppMap);
