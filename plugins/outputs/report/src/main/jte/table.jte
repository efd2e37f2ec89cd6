@import dev.lotka.outputs.report.Excerpt
@import dev.lotka.outputs.report.Page
@param Excerpt table
@param boolean open
<details open="${open}">
  <summary>${table.name()} <span class="aside">${table.rows().isEmpty() ? "no rows" : table.note()}</span></summary>
  <div class="scroll">
    <table>
      <thead><tr>@for(Excerpt.Cell cell : table.header())<th class="${cell.numeric() ? "n" : ""}">${cell.text()}</th>@endfor</tr></thead>
      <tbody>
        @for(var row : table.rows())
        <tr>@if(row.isEmpty())<td colspan="${table.header().size()}">⋮</td>@endif@for(Excerpt.Cell cell : row)<td class="${cell.numeric() ? "n" : cell.text().length() > 40 ? "long" : ""}">${cell.text()}</td>@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
  <p class="aside tools"><button data-copy="${table.latex()}">copy as LaTeX</button>
    @for(String file : table.files())<a href="${Page.link(file)}">${file}</a> @endfor
  </p>
</details>
