// A button with data-copy copies the text of the element that it names.
document.addEventListener('click', async event => {
  const button = event.target.closest('[data-copy]');
  if (!button) return;
  const source = document.getElementById(button.dataset.copy);
  getSelection().selectAllChildren(source);
  // The clipboard's own interface exists only under HTTPS.
  if (document.execCommand('copy') || await navigator.clipboard?.writeText(source.textContent).then(() => true, () => false)) {
    button.querySelector('span').textContent = button.dataset.copied;
  }
});
