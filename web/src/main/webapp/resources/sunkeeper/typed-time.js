// The time is typed in a form of its own, and the buttons that label a cleaning must send it too.
for (const type of ['input', 'change', 'click']) {
  document.addEventListener(type, () => {
    const time = document.querySelector('#moment [name=time]');
    const typed = time.value === time.defaultValue ? '' : time.value;
    const when = document.getElementById('when');
    when.dataset.shown ??= when.textContent;
    document.getElementById('typed').value = typed;
    when.textContent = typed ? new Date(typed + 'Z').toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC'}) : when.dataset.shown;
  }, true);
}
