// The time is typed in a form of its own, and the buttons that label a cleaning must send it too.
for (const type of ['input', 'change', 'click']) {
  document.addEventListener(type, () => {
    const time = document.querySelector('#moment [name=time]');
    document.getElementById('typed').value = time.value === time.defaultValue ? '' : time.value;
  }, true);
}
