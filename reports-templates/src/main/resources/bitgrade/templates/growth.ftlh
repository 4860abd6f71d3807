<#macro growth curve plot>
<#local sentence = t("growth", "${curve.exponent}", curve.bound, "${curve.allowedExponent}")>
<figure class="growth">
<svg viewBox="0 0 360 230" role="img" aria-label="${sentence}">
<#list plot.powers as tick>
<path class="grid" d="M44 ${tick.at?c}H344"/><text x="38" y="${tick.at?c}" dy="4" text-anchor="end">10<tspan dy="-5" font-size="9">${tick.value?c}</tspan></text>
</#list>
<#list plot.sizes as tick><text x="${tick.at?c}" y="206" text-anchor="middle">${tick.value?string(",##0")}</text></#list>
<text x="12" y="11">${t("steps")}</text><text x="194" y="225" text-anchor="middle">${t("sizeAxis")}</text>
<polyline class="bound" points="<@line plot.bound/>"/><polyline class="steps" points="<@line plot.steps/>"/>
<#list plot.steps as spot><circle cx="${spot.x?c}" cy="${spot.y?c}" r="3.5"/></#list>
</svg>
<div>
<table>
<thead><tr><th scope="col" class="number">${t("size")}</th><th scope="col" class="number">${t("yourSteps")}</th><th scope="col" class="number">${curve.bound}</th></tr></thead>
<tbody><#list curve.points as point><tr><th scope="row" class="number">${point.size?string(",##0")}</th><td class="number">${point.steps?string(",##0")}</td><td class="number">${point.bound?string(",##0")}</td></tr></#list></tbody>
</table>
</div>
<figcaption class="quiet">${t("plotKey", curve.bound)} ${sentence}</figcaption>
</figure>
</#macro>

<#macro line spots><#list spots as spot>${spot.x?c},${spot.y?c}<#sep> </#list></#macro>
