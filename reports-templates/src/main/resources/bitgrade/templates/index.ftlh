<#-- The class page. `overview` is a bitgrade.harness.output.overview.ClassOverview. -->
<#import "page.ftlh" as p>
<#import "handin.ftlh" as h>
<#import "index-chart.ftlh" as chart>
<#global w = overview.words.get>

<#macro link student><a href="students/${student.result.student?url}/report.html">${student.name}</a></#macro>

<#macro group students exercise>
<details class="line"><summary><b class="tally">${students?size}</b> <code class="tag">${exercise}</code> <span><#nested></span></summary>
<p class="who"><#list students as student><@link student/><#sep> · </#list></p></details>
</#macro>

<#macro mistakes list>
<#list list as mistake>
<#local sign = mistake.sign>
<@group mistake.students sign.exercise><#if sign.hint??><q>${sign.hint}</q><#else><#if sign.method??><code>${sign.method}</code><#else>${w("solution")}</#if> ${w("cause." + sign.cause.name())}<#if sign.call??> <small><code>${sign.call}<#if sign.actual?has_content> → ${sign.actual}</#if></code></small></#if></#if></@group>
</#list>
</#macro>

<#macro absences list key>
<#list list>
<div><h3>${w(key)}</h3><div class="sheet"><#items as absence><@group absence.students absence.exercise/></#items></div></div>
</#list>
</#macro>

<#macro rate of>
<span class="rate"><#if of.ran == 0><span class="quiet">${w("rates.none")}</span><#else><span class="meter" aria-hidden="true"><span style="width:${of.percent?c}%"></span></span> <b>${w("percent", "${of.percent}")}</b> <span class="quiet">${w("of", "${of.passed}", "${of.ran}")}</span></#if></span>
</#macro>

<@p.page title=w("title") + " " + overview.assignment styles=["index.css"] scripts=["index.js"]>
<div class="overview">
<h1>${w("title")} <small>${overview.assignment}</small></h1>
<#list overview.cautions>
<section id="cautions">
<h2>${w("cautions")}</h2>
<div class="sheet"><#items as caution><p class="message">${caution}</p></#items></div>
</section>
</#list>
<#if overview.distribution??>
<nav aria-label="${w("contents")}"><a href="#look">${w("look")} (${overview.toLookAt})</a> <a href="#mistakes">${w("mistakes")}</a> <a href="#students">${w("students")}</a> <a href="#rates">${w("rates")}</a></nav>
<@chart.scores overview.distribution overview.students?size/>
</#if>

<#list overview.broken>
<section id="broken">
<h2>${w("broken")}</h2>
<p class="quiet">${w("broken.about")}</p>
<div class="sheet"><dl class="people"><#items as each><div><dt>${each.exercise.id}</dt><dd><b>${each.check.name}</b><p class="quiet message">${each.check.message!}</p></dd></div></#items></dl></div>
</section>
</#list>

<section id="look">
<h2>${w("look")}</h2>
<#if overview.toLookAt == 0><p class="quiet">${w("look.none")}</p><#else>
<div class="sheet scrolls" tabindex="0" role="group" aria-label="${w("look")}"><dl class="people">
<#list overview.ungraded as id><div><dt>${id}</dt><dd><b>${w("look.UNGRADED")}</b><p class="quiet">${w("look.ungradedCure")}</p></dd></div></#list>
<#list overview.toReview as student>
<div><dt><@link student/></dt><dd><#list student.result.review as reason><div><b>${w("look." + reason.kind.name())}</b><#list reason.exercises as id> <code class="tag">${id}</code></#list><p class="quiet message">${reason.message}</p></div></#list></dd></div>
</#list>
</dl></div>
</#if>
</section>

<#if overview.distribution??>
<section id="mistakes">
<h2>${w("mistakes")}</h2>
<#if overview.mistakes?has_content>
<p class="quiet">${w("mistakes.about")}</p>
<div class="sheet">
<@mistakes overview.commonestMistakes/>
<#if overview.rarerMistakes?has_content><details class="line more"><summary>${w("mistakes.rarer", "${overview.rarerMistakes?size}")}</summary><@mistakes overview.rarerMistakes/></details></#if>
</div>
<#else><p class="quiet">${w("mistakes.none")}</p></#if>
<div class="pair"><@absences overview.notCompiled "notCompiled"/><@absences overview.missing "missing"/></div>
</section>

<section id="students">
<h2>${w("students")}</h2>
<p class="quiet">${w("students.about")}</p>
<div id="controls" hidden><label>${w("search")} <input id="search" type="search" autocomplete="off"></label> <span id="shown" class="quiet" role="status" data-text="${w("shown")}"></span> <button id="all" type="button" hidden>${w("showAll")}</button></div>
<#assign anyAdjusted = overview.adjusted?has_content absent = {"MISSING": w("cell.MISSING"), "NOT_COMPILED": w("cell.NOT_COMPILED")}>
<div class="sheet scrolls" tabindex="0" role="group" aria-label="${w("students")}">
<table id="grid">
<thead><tr><th scope="col" aria-sort="ascending"><span>${w("student")}</span></th><th scope="col"><span>${w("score")}</span><small>/ ${overview.distribution.maxScore}</small></th><#if anyAdjusted><th scope="col"><span>${w("adjustment")}</span></th></#if><#list overview.exercises as exercise><th scope="col" title="${exercise.title}"><span><#list exercise.id?split("-") as part>${part}<#sep>-<wbr></#list></span><small>/ ${exercise.maxScore}</small></th></#list></tr></thead>
<tbody>
<#-- Cells leave out their optional end tags and quotes, since there may be 60,000 of them. -->
<#list overview.students as student>
<tr><th scope=row><@link student/> <a class=sources href="students/${student.result.student?url}/sources.html">${w("sources")}</a><#if student.detail?has_content> <small>${student.detail}</small></#if><td>${student.result.score}<#if anyAdjusted><td>${student.adjustment}</#if><#list student.result.exercises as exercise><#if !exercise.ran()><td class=none>${absent[exercise.status.name()]}<#elseif exercise.status.name() == "FAILED"><td class=lost>${exercise.score}<#else><td>${exercise.score}</#if></#list>
</#list>
</tbody>
</table>
</div>
</section>

<section id="rates">
<h2>${w("rates")}</h2>
<p class="quiet">${w("rates.about")}</p>
<div class="sheet">
<#list overview.exercises as exercise>
<details class="line"><summary><span class="what">${exercise.title} <code class="tag">${exercise.id}</code></span> <@rate exercise.whole/></summary>
<ul><#list exercise.checks as check><li><span class="what">${check.name}<#if check.skipped != 0> <small>(${w("rates.skipped", "${check.skipped}")})</small></#if></span> <@rate check/></li></#list></ul></details>
</#list>
</div>
</section>
</#if>

<#list overview.adjusted>
<section id="adjustments">
<h2>${w("adjustments")}</h2>
<div class="sheet scrolls" tabindex="0" role="group" aria-label="${w("adjustments")}"><dl class="people"><#items as student><div><dt><@link student/></dt><dd><#list student.result.adjustments as one><p class="message"><@h.adjustment one/></p></#list></dd></div></#items></dl></div>
</section>
</#list>
<#list overview.withNotes>
<section id="notes">
<h2>${w("notes")}</h2>
<div class="sheet scrolls" tabindex="0" role="group" aria-label="${w("notes")}"><dl class="people"><#items as student><div><dt><@link student/></dt><dd><#list student.result.notes as note><p class="message">${note}</p></#list></dd></div></#items></dl></div>
</section>
</#list>
</div>
</@p.page>
