package example;

import org.fierz.colour.expression.ColourExpression;

public class Algebra {
  public static void main(String[] args) {
    System.out.println(ColourExpression.parse("f(a,b,c)*f(a,b,c)"));
  }
}
