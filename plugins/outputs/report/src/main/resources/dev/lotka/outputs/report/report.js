// Typesets the formulas, and brings the figures and buttons to life. Without it the page still reads.

for (const math of document.querySelectorAll('.math')) {
  katex.render(math.textContent, math, { displayMode: true, throwOnError: false, strict: false, trust: false, maxExpand: 1e6 });
}

for (const holder of document.querySelectorAll('.live')) {
  const figure = holder.parentElement;
  holder.hidden = false;
  const show = holder.querySelector('canvas') ? showSpace : showSeries;
  figure.querySelector('.hint').textContent = show(holder, JSON.parse(holder.dataset.panels));
  figure.classList.add('is-live');
}

for (const button of document.querySelectorAll('[data-copy]')) {
  const label = button.textContent;
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(button.dataset.copy);
      button.textContent = 'copied';
      setTimeout(() => { button.textContent = label; }, 1500);
    } catch {
      // Where the page may not use the clipboard, the reader copies by hand.
      button.parentElement.after(Object.assign(document.createElement('pre'), { textContent: button.dataset.copy }));
      button.remove();
    }
  };
}

addEventListener('beforeprint', () => {
  const closed = [...document.querySelectorAll('details:not([open])')];
  closed.forEach(details => { details.open = true; });
  addEventListener('afterprint', () => closed.forEach(details => { details.open = false; }), { once: true });
});
