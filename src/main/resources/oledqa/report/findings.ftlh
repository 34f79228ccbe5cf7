<dl class="qa-facts">
  <dt>Inspected<dd>by ${seen.by()}, ${when(seen.at())}
  <#if seen.event().reason()??><dt>Again, because<dd>${seen.event().reason()}</#if>
  <dt>Conditions<dd>${conditions?has_content?then(conditions, "none were recorded")}
  <#list findings as finding><dt>Finding ${finding?counter}<dd>${finding}</#list>
</dl>
