package org.intergreen.site.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Judges, a character at a time, whether bytes read as Windows-1252 make sense. No code page marks itself, but text in
 * another one comes out with letters of several languages, stray symbols or whole words of accents.
 */
final class WesternText {
    /** Danish and Norwegian; German, Swedish and Finnish; Dutch; French; Spanish; Portuguese; Italian. */
    private static final List<String> ALPHABETS =
            List.of("æøåé", "äöüßåé", "ëïéö", "àâçéèêëîïôùû", "áéíóúñüºª", "áâãàçéêíóôõúºª", "àèéìòù");

    private static final String SIGNS = "\u00A0§°±×€’–—";
    private static final String SIGNS_OUTSIDE_WORDS = "‘“”„«»…•·²½";
    private static final int MOST_ACCENTS_IN_A_ROW = 3;

    private final List<String> possible = new ArrayList<>(ALPHABETS);
    private int accentsInARow;
    private char last = ' ';
    private char beforeLast = ' ';

    /** False if the text cannot be Western with this character next. */
    boolean accepts(char c) {
        boolean signInWord =
                SIGNS_OUTSIDE_WORDS.indexOf(last) >= 0 && Character.isLetter(beforeLast) && Character.isLetter(c);
        boolean accent = c >= 0x80 && SIGNS.indexOf(c) < 0 && SIGNS_OUTSIDE_WORDS.indexOf(c) < 0;
        if (accent) {
            possible.removeIf(alphabet -> alphabet.indexOf(Character.toLowerCase(c)) < 0);
        }
        accentsInARow = accent ? accentsInARow + 1 : 0;
        beforeLast = last;
        last = c;
        return !possible.isEmpty() && !signInWord && accentsInARow <= MOST_ACCENTS_IN_A_ROW;
    }
}
