<#-- One student's sources, for the instructor. -->
<#import "page.ftlh" as p>
<#import "listing.ftlh" as l>
<@p.page title=result.student + " · " + t("sources") styles=["listing.css"]>
<h1><bdi>${result.student}</bdi> <small>${t("sources")}</small></h1>
<p><a href="report.html">${t("sources.report")}</a><#list listings as each> · <a href="#file_${each?counter?c}">${each.file()?keep_after_last("/")?has_content?then(each.file()?keep_after_last("/"), each.file())}</a></#list></p>
<#list listings as each>
<h2 id="file_${each?counter?c}"><code>${each.file()}</code></h2>
<@l.listing each/>
<#else>
<p>${t("sources.none")}</p>
</#list>
</@p.page>
