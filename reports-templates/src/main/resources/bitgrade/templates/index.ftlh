<#import "page.ftlh" as p>
<#import "handin.ftlh" as h>
<@p.page title=t("classTitle")>
<h1>${t("classTitle")} <small>${(result.students?first.assignment)!}</small></h1>
<#list result.ungraded>
<section class="notes">
<h2>${t("ungraded")}</h2>
<ul><#items as student><li>${student}</li></#items></ul>
</section>
</#list>
<#list result.students?filter(student -> student.unreadable)>
<section class="notes">
<h2>${t("unreadableOnes")}</h2>
<ul><#items as student><li><a href="students/${student.student?url}/report.html">${student.student}</a></li></#items></ul>
</section>
</#list>
<#list result.students>
<p>${t("classSummary", result.students?size?c, "${result.meanScore()}", "${result.students?first.maxScore}")}</p>
<div class="wide">
<table>
<thead><tr><th scope="col">${t("student")}</th><th scope="col" class="number">${t("score")}</th><#list result.columns() as exercise><th scope="col" class="number" title="${exercise.title}">${exercise.id}</th></#list></tr></thead>
<tbody>
<#items as student>
<tr><th scope="row"><a href="students/${student.student?url}/report.html">${student.student}</a><#if student.origin?? && !student.student?contains(student.origin.name)> <span class="quiet">${student.origin.name}</span></#if></th><td class="number"><b>${student.score}</b></td><#list student.exercises as exercise><td class="number ${exercise.status.name()?c_lower_case}"><#if exercise.ran()>${exercise.score}<#else><@p.status exercise/></#if></td></#list></tr>
</#items>
</tbody>
</table>
</div>
</#list>
<#list result.students?filter(student -> student.adjustments?has_content)>
<h2>${t("adjustments")}</h2>
<dl><#items as student><dt>${student.student}</dt><dd><#list student.adjustments as one><p class="message"><@h.adjustment one/></p></#list></dd></#items></dl>
</#list>
<#list result.students?filter(student -> student.notes?has_content)>
<h2>${t("notes")}</h2>
<dl><#items as student><dt>${student.student}</dt><dd><#list student.notes as note><p class="message">${note}</p></#list></dd></#items></dl>
</#list>
</@p.page>
