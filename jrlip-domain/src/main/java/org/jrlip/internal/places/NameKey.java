package org.jrlip.internal.places;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reduces a name to what its usual spellings share: no case, accents, punctuation, spaces or
 * abbreviations. The shipped table holds such keys, so a change here needs it built again.
 */
public final class NameKey {
  /** Letters that Unicode does not take apart, and their plain forms. */
  private static final String WHOLE_LETTERS =
      "\u00DF\u00E6\u0153\u00F8\u0142\u0111\u00F0\u00FE\u0131\u0127\u0259";

  private static final List<String> PLAIN_LETTERS =
      List.of("ss", "ae", "oe", "o", "l", "d", "d", "th", "i", "h", "a");

  private static final String UMLAUTS = "\u00E4\u00F6\u00FC\u00F8\u00E5";
  private static final List<String> SPELT_OUT = List.of("ae", "oe", "ue", "oe", "aa");

  private static final Map<String, String> SHORT_FORMS =
      shortForms(
          "st saint sainte ste sankt sint",
          "ft fort",
          "mt mount mont",
          "sta santa",
          "sto santo",
          "hts heights",
          "spgs springs",
          "jct junction",
          "n north",
          "s south",
          "e east",
          "w west");

  /** Words that say what kind of area it is, and not which. */
  private static final Set<String> KINDS_OF_AREA =
      Set.of(
          ("the of and de del du la state province provincia region prefecture county district"
               + " department departamento governorate territory voivodeship canton kanton oblast"
               + " oblasti krai kray kraj zupanija changwat sheng shi ken autonomous estado"
               + " muhafazat wilayat")
              .split(" "));

  private static final Pattern RUSSIAN_ENDING = Pattern.compile("(sk)?(skaya|skiy|ska|sk)$");

  private NameKey() {}

  private static Map<String, String> shortForms(String... groups) {
    Map<String, String> forms = new HashMap<>();
    for (String group : groups) {
      List<String> words = List.of(group.split(" "));
      words.forEach(word -> forms.put(word, words.get(0)));
    }
    return forms;
  }

  public static String of(String name) {
    return of(name, Set.of());
  }

  public static String ofArea(String name) {
    // Russian makes an adjective of it, as in Rostovskaya Oblast.
    String key = RUSSIAN_ENDING.matcher(of(name, KINDS_OF_AREA)).replaceFirst("");
    return key.isEmpty() ? of(name) : key;
  }

  /** The name's key, and that of the way people write it who cannot type its umlauts. */
  public static List<String> allOf(String name) {
    String spelt = name.toLowerCase(Locale.ROOT);
    for (int i = 0; i < UMLAUTS.length(); i++) {
      spelt = spelt.replace(UMLAUTS.substring(i, i + 1), SPELT_OUT.get(i));
    }
    return Stream.of(name, spelt)
        .distinct()
        .map(NameKey::of)
        .distinct()
        .filter(key -> !key.isEmpty())
        .toList();
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 128) {
        return false;
      }
    }
    return true;
  }

  private static String of(String name, Set<String> dropped) {
    String text =
        (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD))
                .toLowerCase(Locale.ROOT)
            + " ";
    StringBuilder key = new StringBuilder();
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (isSilent(letter)) {
        continue;
      }
      if (WHOLE_LETTERS.indexOf(letter) >= 0) {
        word.append(PLAIN_LETTERS.get(WHOLE_LETTERS.indexOf(letter)));
      } else if (Character.isLetterOrDigit(letter) || Character.isSurrogate(letter)) {
        word.append(letter);
      } else {
        String whole = word.toString();
        key.append(dropped.contains(whole) ? "" : SHORT_FORMS.getOrDefault(whole, whole));
        word.setLength(0);
      }
    }
    return key.toString();
  }

  private static boolean isSilent(char letter) {
    return letter == '\'' || letter == '\u2019' || (letter >= '\u02B0' && letter <= '\u036F');
  }
}
