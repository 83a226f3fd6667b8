import Plotly from 'plotly.js/lib/core';
import bar from 'plotly.js/lib/bar';
import barpolar from 'plotly.js/lib/barpolar';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register([bar, barpolar, heatmap]);

export default Plotly;
