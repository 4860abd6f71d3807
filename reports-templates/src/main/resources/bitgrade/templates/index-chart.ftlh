<#-- The score distribution. The chart is placed in percentages, so its text keeps its size on a phone. -->
<#macro mark of key y>
<g class="${key}"><line x1="${of.place?c}%" x2="${of.place?c}%" y1="${y - 11}" y2="${y + 3}"/><line x1="${of.place?c}%" x2="${of.place?c}%" y1="132" y2="144"/>
<text x="${of.place?c}%" y="${y}" <#if of.inUpperHalf>dx="-6" text-anchor="end"<#else>dx="6"</#if>>${w(key)} ${of.score}</text></g>
</#macro>

<#macro scores of students>
<section id="scores" class="sheet" aria-label="${w("scores")}">
<dl class="facts">
<div><dt>${w("graded")}</dt><dd>${students}</dd></div>
<div><dt>${w("range")}</dt><dd>${w("span", "${of.lowest}", "${of.highest}")}</dd></div>
<div><dt>${w("mean")}</dt><dd>${of.mean.score} <small>/ ${of.maxScore}</small></dd></div>
<div><dt>${w("median")}</dt><dd>${of.median.score} <small>/ ${of.maxScore}</small></dd></div>
</dl>
<div>
<svg class="histogram" width="100%" height="196" role="img" aria-label="${w("chart", "${of.mean.score}", "${of.median.score}", "${of.maxScore}")}">
<svg y="18" height="120">
<#list of.bands as band><#if band.students != 0>
<rect x="${band.from.place?c}%" y="${band.top?c}%" width="10%" height="${band.height?c}%"/><text x="${band.middle?c}%" y="${band.top?c}%" dy="-5" text-anchor="middle">${band.students}</text>
</#if></#list>
</svg>
<line class="axis" x1="0" x2="100%" y1="138" y2="138"/>
<text class="tick" x="0" y="157" text-anchor="middle">0</text>
<#list of.bands as band><#if band?is_even_item><text class="tick" x="${band.to.place?c}%" y="157" text-anchor="middle">${band.to.score}</text></#if></#list>
<@mark of.mean "mean" 175/>
<@mark of.median "median" 192/>
</svg>
<details class="bands"><summary>${w("chartTable")}</summary>
<table><thead><tr><th scope="col">${w("score")}</th><th scope="col">${w("students")}</th></tr></thead>
<tbody><#list of.bands as band><tr><th scope="row">${w(band?is_last?then("span", "spanBelow"), "${band.from.score}", "${band.to.score}")}</th><td>${band.students}</td></tr></#list></tbody></table>
</details>
</div>
</section>
</#macro>
