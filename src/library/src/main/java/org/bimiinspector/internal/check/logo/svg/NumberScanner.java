package org.bimiinspector.internal.check.logo.svg;

import java.util.Arrays;
import java.util.Optional;

/** Reads the numbers of path data, point lists and transforms, where separators are optional: {@code 1.5.5-2}. */
public final class NumberScanner {
    private final String text;
    private int at;

    public NumberScanner(String text) {
        this.text = text;
    }

    /** Every number of a list, or empty if it holds anything else. */
    public static Optional<double[]> list(String text) {
        NumberScanner scanner = new NumberScanner(text);
        double[] numbers = scanner.numbers();
        return scanner.atEnd() ? Optional.of(numbers) : Optional.empty();
    }

    /** The numbers from here up to the first thing that is not one. */
    public double[] numbers() {
        double[] numbers = new double[8];
        int count = 0;
        for (double number = number(); !Double.isNaN(number); number = number()) {
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
            numbers[count++] = number;
        }
        return Arrays.copyOf(numbers, count);
    }

    /** The next number, or NaN if a finite one does not come next. */
    public double number() {
        skipSeparators();
        int digitsStart = afterSign(at);
        int end = afterDigits(digitsStart);
        boolean hasDigits = end > digitsStart;
        if (charAt(end) == '.') {
            int fraction = end + 1;
            end = afterDigits(fraction);
            hasDigits |= end > fraction;
        }
        if (!hasDigits) {
            return Double.NaN;
        }
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int exponent = afterSign(end + 1);
            end = afterDigits(exponent) > exponent ? afterDigits(exponent) : end;
        }
        double number = Double.parseDouble(text.substring(at, end));
        if (Double.isInfinite(number)) {
            return Double.NaN;
        }
        at = end;
        return number;
    }

    /** An arc's flag, which is one digit and needs no separator, or NaN. */
    public double flag() {
        char digit = peek();
        return digit == '0' || digit == '1' ? take() - '0' : Double.NaN;
    }

    public char peek() {
        skipSeparators();
        return charAt(at);
    }

    public char take() {
        char next = peek();
        at++;
        return next;
    }

    public boolean atEnd() {
        skipSeparators();
        return at >= text.length();
    }

    public int remaining() {
        return text.length() - at;
    }

    /** What has not been read, such as a unit. */
    public String rest() {
        return text.substring(Math.min(at, text.length())).trim();
    }

    private void skipSeparators() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
            at++;
        }
    }

    private int afterSign(int index) {
        return charAt(index) == '-' || charAt(index) == '+' ? index + 1 : index;
    }

    private int afterDigits(int index) {
        int end = index;
        while (charAt(end) >= '0' && charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
