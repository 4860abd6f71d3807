<#import "page.ftlh" as p>
<#import "check.ftlh" as c>
<#import "handin.ftlh" as h>
<@p.page title=result.student + " · " + result.assignment>
<h1>${result.student} <small>${result.assignment}</small></h1>
<p class="total"><@p.score result/></p>
<@h.origin result/>
<#if result.unreadable><p class="message"><b>${t("unreadable")}</b></p></#if>
<@h.adjustments result/>
<#list result.notes>
<section class="notes">
<h2>${t("notes")}</h2>
<ul><#items as note><li class="message">${note}</li></#items></ul>
</section>
</#list>
<table>
<thead><tr><th scope="col">${t("exercise")}</th><th scope="col">${t("outcome")}</th><th scope="col" class="number">${t("score")}</th></tr></thead>
<tbody>
<#list result.exercises as exercise>
<tr><th scope="row"><a href="#${exercise.id?url}">${exercise.title}</a></th><td><@p.status exercise/></td><td class="number"><@p.score exercise/></td></tr>
</#list>
</tbody>
</table>
<#list result.exercises as exercise>
<section id="${exercise.id}">
<h2>${exercise.title} <small>${exercise.id} · <@p.score exercise/></small></h2>
<#if exercise.solution??><p class="quiet">${t("solution", exercise.solution)}</p></#if>
<#if exercise.message??><p class="message">${exercise.message}</p></#if>
<#list exercise.compileErrors as error>
<pre><b>${error.file}<#if error.line gt 0>:${error.line}</#if></b>: ${error.message}<#if error.excerpt?has_content>

${error.excerpt}</#if></pre>
</#list>
<#if exercise.ran()>
<ul class="checks">
<#list exercise.checks as check><@c.item check/></#list>
</ul>
</#if>
</section>
</#list>
<footer class="quiet">${t("footer", result.environment.grader, result.environment.java?c, result.seed?c)}</footer>
</@p.page>
