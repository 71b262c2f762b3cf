// Crews work where there is no network. A tap is kept on the phone until the server has it.
(() => {
  const KEY = 'sunkeeper.done';
  const PATIENCE_MS = 15000;
  const waiting = () => JSON.parse(localStorage.getItem(KEY) ?? '{}');
  let sending = false;

  function keep(order, tap) {
    localStorage.setItem(KEY, JSON.stringify({...waiting(), [order]: tap}));
  }

  function show() {
    for (const stop of document.querySelectorAll('[data-order]')) {
      const tap = waiting()[stop.dataset.order];
      stop.classList.toggle('unsent', Boolean(tap));
      if (tap) stop.classList.toggle('done', tap.done);
    }
  }

  function refuse(text) {
    Object.assign(document.getElementById('refused'), {textContent: text, hidden: false});
  }

  async function send() {
    if (sending) return;
    sending = true;
    let sent = false;
    let refused = false;
    try {
      for (const [order, tap] of Object.entries(waiting())) {
        const answer = await fetch('/crew-done', {
          method: 'POST',
          redirect: 'manual',
          signal: AbortSignal.timeout(PATIENCE_MS),
          body: new URLSearchParams({order, done: tap.done, agoMs: Math.max(0, Date.now() - tap.at)}),
        });
        if (answer.type === 'opaqueredirect') return refuse(document.getElementById('refused').dataset.login);
        if (answer.status >= 500 || answer.status === 429) throw new Error('busy');
        if (waiting()[order]?.at === tap.at) keep(order, undefined);
        if (!answer.ok) refuse((await answer.json().catch(() => ({}))).detail ?? answer.statusText);
        if (!answer.ok) document.querySelector(`[data-order="${order}"]`)?.classList.toggle('done', !tap.done);
        sent = true;
        refused ||= !answer.ok;
      }
      if (sent && !refused) location.reload();
    } catch {
      document.getElementById('offline').hidden = false;
    } finally {
      sending = false;
      show();
    }
  }

  async function keepPage() {
    await navigator.serviceWorker.register('/crew-offline.js', {scope: '/crew-day'});
    const page = await fetch(location.href, {redirect: 'error'});
    const parts = performance.getEntriesByType('resource').map(entry => entry.name).filter(name => name.includes('/jakarta.faces.resource/'));
    const cache = await caches.open('crew-day');
    if (page.ok) await Promise.all([cache.put(location.href, page), ...[...new Set(parts)].map(part => cache.add(part))]);
  }

  document.addEventListener('click', event => {
    const button = event.target.closest('[data-done]');
    if (!button) return;
    keep(button.closest('[data-order]').dataset.order, {done: button.dataset.done === 'true', at: Date.now()});
    show();
    send();
  });
  addEventListener('online', send);
  setInterval(send, PATIENCE_MS);
  addEventListener('load', () => {
    show();
    send();
    // Browsers keep a page only under HTTPS. Without it, the open page still keeps its taps.
    if (navigator.serviceWorker) keepPage().catch(() => document.getElementById('offline').hidden = false);
  });
})();
