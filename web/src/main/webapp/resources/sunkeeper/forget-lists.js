// Whoever logs in next must not find the lists that were kept for the last person.
window.caches?.delete('crew-day');
