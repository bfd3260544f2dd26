package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.copySign;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;

/** The functions that {@link Math} lacks. */
final class Numbers {
  static final double HALF_PI = PI / 2;

  private static final double CLOSE = 1e-15;

  /** How far beyond a function's range rounding may put a value: some centimetres on the map. */
  private static final double SLACK = 1e-8;

  private static final int MOST_STEPS = 60;

  private Numbers() {}

  static double asinh(double value) {
    return copySign(log(abs(value) + sqrt(1 + value * value)), value);
  }

  static double atanh(double value) {
    return (Math.log1p(value) - Math.log1p(-value)) / 2;
  }

  /** For a sine that rounding may have put past 1. */
  static double safeAsin(double sine) {
    return asin(max(-1, min(1, sine)));
  }

  /** The coefficients start with the constant. */
  static double polynomial(double value, double... coefficients) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * value + coefficients[power];
    }
    return sum;
  }

  /** The angle within a right angle of 0 where a monotonic function has a value, or else NaN. */
  static double root(DoubleUnaryOperator function, double value) {
    double one = -HALF_PI;
    double other = HALF_PI;
    double atOne = function.applyAsDouble(one) - value;
    double atOther = function.applyAsDouble(other) - value;
    if (!(atOne * atOther < 0)) {
      return abs(atOne) < SLACK ? one : abs(atOther) < SLACK ? other : Double.NaN;
    }
    // Ridders' method, which at worst halves the interval.
    for (int step = 0; step < MOST_STEPS && abs(other - one) > CLOSE; step++) {
      double middle = (one + other) / 2;
      double atMiddle = function.applyAsDouble(middle) - value;
      double next =
          middle
              + (middle - one)
                  * signum(atOne - atOther)
                  * atMiddle
                  / sqrt(atMiddle * atMiddle - atOne * atOther);
      double atNext = function.applyAsDouble(next) - value;
      if (abs(atNext) < CLOSE) {
        return next;
      }
      if (atNext * atMiddle < 0) {
        one = middle;
        atOne = atMiddle;
      } else if (atNext * atOther < 0) {
        one = other;
        atOne = atOther;
      }
      other = next;
      atOther = atNext;
    }
    return other;
  }
}
