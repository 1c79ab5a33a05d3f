/**
 * The words that free text in a medication list may hold besides those that `saidIn` understands.
 * A word belongs here only if it says nothing of when or whether to take something.
 */
import { folded, saidIn } from './dose-words.ts';

const anyOf = (...sources: string[]): RegExp =>
  new RegExp(`(?<![\\p{L}\\d])(?:${sources.join('|')})(?![\\p{L}\\d])`, 'gu');

const FORM =
  'tab(?:let)?s?|cap(?:sule|let)?s?|pills?|drops?|puffs?|sprays?|patch(?:es)?|sachets?|injections?|inhalers?|pens?|cream|ointment|gel|syrup|solution|liquid|powder|' +
  '(?:pastilla|comprimido|tableta|capsula|gota|parche|sobre)s?|inhalacion(?:es)?|inhalador|inyeccion|crema|pomada|jarabe|solucion';
const MEASURE = 'mg|mcg|μg|ug|ml|meq|mmol|iu|ui|units?|unidad(?:es)?|tsp|tbsp|teaspoons?|cucharad(?:it)?as?';
const DIGITS = '(?:\\d{1,7}(?:[.,]\\d{1,3})?|\\.\\d{1,3})';
const NUMBER = `(?:${DIGITS}(?:(?: \\d)?[-/⁄]${DIGITS})?|half(?: a)?|one|two|three|four|medi[oa]|un[oa]?|dos|tres|cuatro)`;
const AMOUNTS = anyOf(`(?:\\d ?[x×] ?)?${NUMBER} ?(?:${MEASURE}|${FORM}|[gu%])`, MEASURE, FORM);
const ONLY_NUMBER = new RegExp(`^${NUMBER}$`);

const HARMLESS = anyOf(
  '(?:with or without|with|without|before|after) (?:food|meals?|a meal|eating)',
  'with (?:a (?:full )?glass of |plenty of )?(?:water|milk|juice)|on an empty stomach',
  '(?:con o sin|con|sin|antes de|despues de) (?:las? |los )?(?:comidas?|alimentos?|comer)',
  'con (?:un vaso de |abundante )?(?:agua|leche|zumo|jugo)|en ayunas',
  // The meal itself is compared with the times.
  '(?:with|before|after)(?= (?:breakfast|lunch|supper|bedtime))|(?:con|antes|despues)(?= (?:el|la|del?|de la) (?:desayuno|almuerzo|cena|acostarse))',
  'by mouth|oral(?:ly)?|po|under the tongue|sublingual|subcutaneous(?:ly)?|topical(?:ly)?|to the skin',
  'via|por la boca|(?:debajo de|bajo) la lengua|subcutanea|topica',
  '(?:left|right|each|both) (?:eye|ear|nostril)s?|(?:ojo|oido) (?:izquierdo|derecho)|(?:cada|ambos) (?:ojo|oido)s?',
  'swallow(?: whole)?|(?:do not )?(?:crush or chew|crush|chew)|dissolve in water|shake well|apply|inhale|inject|give',
  'tragar enter[oa]s?|(?:no )?(?:masticar|triturar)|disolver en agua|agitar bien|tomar|tome|aplicar|inhalar|del',
  'keep in the fridge|(?:avoid|keep out of) (?:the |direct )?sun(?:light)?|(?:avoid|no) (?:alcohol|grapefruit)',
  'guardar en (?:la nevera|el refrigerador)|evitar el sol|(?:evitar el|sin) alcohol',
  // Lasting conditions only: "for pain" may mean "when in pain".
  '(?:for |para (?:el |la )?)?(?:(?:type [12] )?diabetes|(?:high )?(?:blood pressure|cholesterol)|hypertension|thyroid|osteoporosis|dementia|glaucoma)',
  '(?:para (?:el |la )?)?(?:(?:tension|presion) (?:arterial|alta)|hipertension|colesterol|tiroides|demencia)',
);

/** What may follow the first word of a name: salts, kinds of release, and the second words of common names. */
const IN_NAMES = anyOf(
  'hcl|hydrochloride|sodium|potassium|calcium|magnesium|chloride|carbonate|citrate|sul(?:f|ph)ate|succinate|tartrate|fumarate|maleate|besylate|acetate|mononitrate|acid|oil',
  'clorhidrato|sodic[oa]|potasic[oa]|sodio|potasio|calcio|magnesio|folico|acetilsalicilico|valproico|ferroso',
  'er|xr|xl|sr|cr|mr|ec|(?:extended|modified|slow|delayed)[ -]release|chewable|eye|nasal|retard|forte',
  'glargin[ea]|lispro|aspart|detemir|degludec|nph',
);
/** A second medicine, in brackets or joined on, told by the ending of a generic name. */
const SECOND_NAME =
  /(?<=(?:[(/+-]| and| y) ?)\p{L}{1,20}(?:amol|olol|azole?|pril|sartan|statina?|dipin[eoa]|azepam|cill?ina?|m[yi]cina?|th?iazid[ea]|formina?|gliptina?|dopa|codon[ea]|profeno?|semid[ea]|terol|ason[ea]|xaban|thyroxine|tiroxina|clavulanate)\b/gu;
/** No list holds every medicine, so the first word is taken on trust. */
const FIRST_WORD =
  /^(?:vitamina? [a-ek] ?-?\d{0,2}\b|evening primrose|(?:co-|l-)?\p{L}+)(?:[ -]\d{1,4}(?= ?$| \())?/u;

/** The headings of notes, and of sections, that leave the words under them to speak for themselves. */
export const PLAIN_HEADING =
  /^(?:|notes?|comments?|remarks?|reason|purpose|indication|condition|for|form|notas?|comentarios?|observaciones|motivo|para|forma)$/;
export const PLAIN_SECTION =
  /^(?:(?:current|regular|active)(?: med(?:ication|icine)?s?)?|(?:(?:medicacion|medicamentos) )?(?:actual|habitual)(?:es)?):?$/;

export const isNumber = (text: string): boolean => ONLY_NUMBER.test(folded(text));

/** The text without what is known to say nothing of when to take it. */
export const withoutHarmless = (text: string): string =>
  folded(text).replace(HARMLESS, ',').replace(AMOUNTS, ',');

/** What a medicine's cell holds besides its name. */
export const afterName = (text: string): string =>
  folded(text)
    .replace(FIRST_WORD, (word) => (saidIn(word).rest === '' ? word : ' '))
    .replace(SECOND_NAME, ' ')
    .replace(IN_NAMES, ' ');

export const isAllKnown = (text: string): boolean => saidIn(withoutHarmless(text)).rest === '';
