@import dev.lotka.api.output.Run
@import dev.lotka.outputs.report.Assets
@import dev.lotka.outputs.report.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: file: 'self'; font-src data:">
<link rel="icon" href="data:,">
<title>${page.title()}</title>
<style>$unsafe{Assets.styles()}</style>
</head>
<body>
<h1>${page.title()}</h1>
@if(!page.run().claims().isEmpty())
<section id="claims">
  <h2>Claims <small>${page.run().tally()}</small></h2>
  @for(Run.Claim claim : page.run().claims())
  <div class="claim">
    <span class="verdict ${claim.verdict().word()}">${claim.verdict().word()}</span>
    <div>
      <p>${claim.says()}</p>
      <p class="aside">Checked: <code>${claim.value()}</code> ${claim.expected()}. Found: ${claim.reason()}.
        @for(String id : claim.steps())<a href="#step-${id}">${id}</a> @endfor
      </p>
    </div>
  </div>
  @endfor
</section>
@endif
@if(!page.troubled().isEmpty() || !page.run().warnings().isEmpty())
<section id="warnings">
  <h2>Warnings</h2>
  <ul>
    @for(String warning : page.run().warnings())
    <li>${warning}</li>
    @endfor
    @for(Page.Section section : page.troubled())
    <li><a href="#step-${section.step().id()}">${section.step().id()}</a>:
      ${section.warnings().isEmpty() ? section.sentence() : section.warnings().get(0)}
      @if(section.warnings().size() > 1)<span class="aside">And ${section.warnings().size() - 1} more.</span>@endif
    </li>
    @endfor
  </ul>
</section>
@endif
@for(Page.Subject model : page.models())
!{boolean main = model == page.models().get(0);}
<section class="model">
  <h2>${model.identity().title().isEmpty() ? "The model" : model.identity().title()} <small>${model.identity().name()}@if(!model.step().isEmpty()) from the step <a href="#step-${model.step()}">${model.step()}</a>@endif</small></h2>
  @if(!model.identity().source().isEmpty())<p class="aside">${model.identity().source()}</p>@endif
  @template.formula("equations", model.equations())
  @template.table(model.inputs(), main)
</section>
@endfor
@if(page.sections().size() > 5)
<nav>
  <h2>Steps</h2>
  <ol>
    @for(Page.Section section : page.sections())<li><a href="#step-${section.step().id()}">${section.heading()}</a></li>@endfor
  </ol>
</nav>
@endif
@for(Page.Section section : page.sections())
@template.step(section)
@endfor
<footer class="aside">
  Made by Lotka ${page.run().version()} from <a href="pipeline.yaml">pipeline.yaml</a>, which runs again to the same
  numbers. All values are in <a href="results.json">results.json</a>. Plugins: ${page.versions()}.
</footer>
<script>$unsafe{Assets.scripts()}</script>
</body>
</html>
