// A new course is most likely in its instructor's own time zone.
const zone = document.querySelector<HTMLInputElement>('input[name="timeZone"]');
if (zone && !zone.value) zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
