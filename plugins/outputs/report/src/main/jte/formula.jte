@param String name
@param String latex
<div class="formula">
  <div class="math">${latex}</div>
  <p class="aside">${name} <span class="tools"><button data-copy="${latex}">copy as LaTeX</button></span></p>
</div>
