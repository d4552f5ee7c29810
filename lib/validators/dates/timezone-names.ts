// Intl lists a zone under its first name or its current one, depending on the engine. PHP lists the current one.
// The last two are too new for some browsers.
const current = `UTC Africa/Asmara America/Argentina/Buenos_Aires America/Argentina/Catamarca America/Argentina/Cordoba
America/Argentina/Jujuy America/Argentina/Mendoza America/Atikokan America/Indiana/Indianapolis
America/Kentucky/Louisville America/Nuuk Asia/Ho_Chi_Minh Asia/Kathmandu Asia/Kolkata Asia/Yangon Atlantic/Faroe
Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei America/Ciudad_Juarez America/Coyhaique`;

const retired = `Africa/Asmera America/Buenos_Aires America/Catamarca America/Coral_Harbour America/Cordoba
America/Godthab America/Indianapolis America/Jujuy America/Louisville America/Mendoza Asia/Calcutta Asia/Katmandu
Asia/Rangoon Asia/Saigon Atlantic/Faeroe Europe/Kiev Pacific/Enderbury Pacific/Ponape Pacific/Truk`;

const abbreviations = `acdt acst addt adt aedt aest ahdt ahst akdt akst amt apt ast awdt awst awt bdst bdt bmt bst cast
cat cddt cdt cemt cest cet chst cmt cpt cst cwt dmt eat eddt edt eest eet emt ept est ewt ffmt fmt gdt gmt gst hdt hkst
hkt hmt hpt hst hwt iddt idt imt ist jdt jmt jst kdt kmt kst lst mddt mdst mdt mest met mmt mpt msd msk mst mwt nddt
ndt npt nst nwt nzdt nzmt nzst pddt pdt pkst pkt plmt pmt ppmt ppt pst pwt qmt rmt sast sdmt sjmt smt sst tbmt tmt uct
utc wast wat wemt west wet wib wit wita wmt yddt ydt ypt yst ywt a b c d e f g h i k l m n o p q r s t u v w x y z`;

/** What PHP's `DateTimeZone::listIdentifiers()` gives, from the platform's own list. */
export function timezoneLocations(): string[] {
  const gone = retired.split(/\s/);
  const listed = Intl.supportedValuesOf('timeZone').filter(
    (name) => /^(?!Etc)\w+\//.test(name) && !gone.includes(name),
  );
  return [...listed, ...current.split(/\s/)];
}

/** The keys of PHP's `DateTimeZone::listAbbreviations()`, which are in lower case. */
export function timezoneAbbreviations(): string[] {
  return abbreviations.split(/\s/);
}
