// Tells whether the page's address is one that works on this computer alone.

const LOCAL_HOSTNAME = /^(127\.[\d.]+|(.+\.)?localhost|\[::1\]|0\.0\.0\.0)$/;

export function isLocalAddress() {
  return location.protocol === "file:" || LOCAL_HOSTNAME.test(location.hostname);
}
