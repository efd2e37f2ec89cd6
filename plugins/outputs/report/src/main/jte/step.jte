@import dev.lotka.outputs.report.Excerpt
@import dev.lotka.outputs.report.Page
@import dev.lotka.outputs.report.Picture
@param Page.Section section
<section id="step-${section.step().id()}" class="step">
  <h2>${section.heading()} <small>${section.step().title().isEmpty() ? "" : section.step().id() + " · "}${section.step().use()}</small></h2>
  <p class="finding ${section.status()}">${section.sentence()}</p>
  @for(String warning : section.warnings())<p class="warning">${warning}</p>@endfor
  @for(var formula : section.formulas().entrySet())
  @template.formula(formula.getKey(), formula.getValue())
  @endfor
  @for(Picture picture : section.pictures())
  <figure>
    @if(!picture.image().isEmpty())<img src="${picture.image()}" alt="The figure ${picture.name()} of the step ${section.step().id()}">@endif
    @if(!picture.data().isEmpty())
    <div class="live" data-panels="${picture.data()}" hidden>@if(picture.spatial())<canvas tabindex="0"></canvas>@endif</div>
    @endif
    <figcaption class="aside">${picture.name()}
      <span class="tools"><span class="hint"></span>
        @for(String file : picture.files())<a href="${Page.link(file)}">${file.substring(file.lastIndexOf('.') + 1)}</a> @endfor
      </span>
    </figcaption>
  </figure>
  @endfor
  @for(Excerpt table : section.tables())
  @template.table(table, section.unfolds(table))
  @endfor
  @if(!section.values().rows().isEmpty())
  @template.table(section.values(), section.tables().isEmpty())
  @endif
  <details class="method">
    <summary>method</summary>
    @for(String sentence : section.step().method())<p>${sentence}</p>@endfor
    <pre>${section.step().source()}</pre>
  </details>
</section>
