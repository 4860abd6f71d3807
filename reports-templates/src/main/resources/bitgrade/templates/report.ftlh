<#import "page.ftlh" as p>
<#import "check.ftlh" as c>
<#import "fix.ftlh" as f>
<#import "handin.ftlh" as h>
<@p.page title=result.student + " · " + result.assignment styles=["report.css", "figures.css"]>
<header>
<h1><bdi>${result.student}</bdi> <small>${result.assignment}</small></h1>
<p class="total">${result.score} <small>/ ${result.maxScore}</small></p>
<@p.bar result/>
</header>
<@h.adjustments result/>
<#if result.unreadable>
<h2>${t("next")}</h2>
<section class="card first">
<h3>${t("fix.UNREADABLE")}</h3>
<p>${t("unreadable")}</p>
<@h.notes result/>
</section>
<#elseif advice.fixes?has_content>
<h2>${t("next")}</h2>
<@f.card fix=advice.fixes?first number=1 first=true/>
<#elseif advice.unstarted?has_content>
<h2>${t("whereToStart")}</h2>
<section class="card first">
<h3>${t("start", advice.unstarted?first.title)}</h3>
<p class="message">${advice.unstarted?first.message!t("startStub")}</p>
</section>
<#elseif result.fullMarks()>
<p class="card done">${t("allPassed")}</p>
</#if>
<#if !result.unreadable && result.notes?has_content>
<section class="notes"><h2>${t("notes")}</h2><@h.notes result/></section>
</#if>
<h2>${t("exercises")}</h2>
<div class="card exercises">
<#list result.exercises as exercise><#if !advice.isUnstarted(exercise.id)><@c.exercise exercise/></#if></#list>
<#list advice.unstarted>
<p class="row unstarted"><span><b>${t("labelled", t("unstarted"), "")}</b><#items as exercise><span id="${exercise.id}">${exercise.title}</span><#sep> · </#items></span> <span class="number">0 / ${advice.unstartedPoints()}</span></p>
</#list>
</div>
<#assign told = result.unreadable?then(0, 1)>
<#if advice.fixes?size gt told>
<h2>${t("later")}</h2>
<#list advice.fixes as fix><#if fix?index gte told><@f.card fix=fix number=fix?counter/></#if></#list>
</#if>
<footer class="quiet">
<@h.origin result/>
<p>${t("footer", result.environment.grader, result.environment.java?c, result.seed?c)}</p>
</footer>
</@p.page>
