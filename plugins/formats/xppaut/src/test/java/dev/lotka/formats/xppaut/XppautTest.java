package dev.lotka.formats.xppaut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.format.Imported;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.State;
import dev.lotka.host.model.ModelWriter;
import dev.lotka.testkit.FormatContract;
import dev.lotka.testkit.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected numbers are those that XPPAUT 6.11 prints. */
class XppautTest extends FormatContract {
  @Override
  protected Class<?> extension() {
    return Xppaut.class;
  }

  @Override
  protected String sample() {
    return """
    # a ring
    par r=1, K = 3 tau=.5
    number n=2
    !half=K/2
    f(u,v)=r*u*(1-u/k)-v
    total=sum(0,n)of(shift(x0,i'))
    dX0/dt=f(x0,y) \\
      +if(t>1)then(delay(y,tau))else(heav(-t))
    x[1..2]'=x[j-1]-[j]*x[j]
    %[1..2]
    w[j]'=-w[j]^2
    %
    y'=atan2(y,half)-mod(total,2)
    aux all=total
    init x[0..2]=1
    y(0)=2
    @ total=10, t0=1
    done
    """;
  }

  private double[] ratesAtTheStart(String text) {
    Problem problem = Problems.of(ModelWriter.yaml(read(text)));
    double[] rates = new double[problem.size()];
    problem
        .equations()
        .evaluator(problem.equations().undelayedRates())
        .evaluate(0, problem.initial(), problem.parameters(), rates);
    return rates;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2^3^2; 64",
        "-2^2; -4",
        "3>1+5; 6",
        "2*3>5; 0",
        "3>2^2; 1",
        "-1<0; 0",
        "1|0+5; 6",
        "2+1&0; 2",
        "6/2&1; 1",
        "not(2)*3; 0",
        "3>2>0; 1",
        "mod(-1,3); 2",
        "heav(0); 1",
        "flr(-.5); -1",
        "atan2(-1,-1); -2.3561945",
        "lgamma(3); 0.69314718",
        "if(-1)then(1)else(2)+5; 6",
        "LOG(100); 4.6051702",
        "1.e1; 10"
      })
  void operatorsFollowXppaut(String formula, double value) {
    assertThat(ratesAtTheStart("x'=" + formula)[0]).isCloseTo(value, offset(1e-7));
  }

  @Test
  void theSampleMeansWhatItSays() {
    assertThat(read(sample()).stateNames()).containsExactly("X0", "x1", "x2", "w1", "w2", "y");
    assertThat(ratesAtTheStart(sample().replace("\n", "\r\n")))
        .containsExactly(
            new double[] {2 / 3.0 - 2, 0, -1, 0, 0, Math.atan2(2, 1.5) - 1}, offset(1e-15));
  }

  @Test
  void startsAndHistoriesFollowXppautWithANote() {
    assertThat(read("x'=delay(x,1)\ninit x=5").states().get(0).history()).isEqualTo(Expr.of(0));
    assertThat(read("x'=delay(x,1)\nx(0)=2+t").states().get(0))
        .extracting(State::initial, state -> state.history().toString())
        .containsExactly(Expr.of(2), "2 + t");
    assertThat(new Xppaut().read("x'=delay(x,1)\ninit x=5\nb x-1\n@ delay=1").notes()).hasSize(2);
    assertThat(ratesAtTheStart("x[1..2]'=x[j]\nx[1..2](0)=2*[j]")).containsExactly(2, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "par c= 3; takes c as 0",
        "init x = 3; takes x as 0",
        "x(0)=1 # a comment; starts x at 0",
        "x(0)=+2; starts x at 0",
        "@ meth = discrete; ignores the option meth",
        "@ total= 3; ignores the option total",
        "@ dt=-.1; backwards",
        "y'=delay(x,1); every lag as 0"
      })
  void whereXppautDoesNotDoWhatIsWrittenANoteSaysSo(String line, String note) {
    assertThat(new Xppaut().read("x'=1\n" + line).notes())
        .singleElement()
        .asString()
        .contains(note);
  }

  @Test
  void aCleanFileGetsNoNote() {
    assertThat(new Xppaut().read("x'=c\npar c=3, d=1\nx(0) = 2\n@ totaltime=3, xp = x"))
        .extracting(imported -> imported.until().orElseThrow(), Imported::notes)
        .containsExactly(3.0, List.of());
  }

  @Test
  void aNameGivesWayToAFunctionOrAKeyword() {
    assertThat(read("x'=lgamma(gamma)+or\npar gamma=1,or=2").parameters())
        .containsOnlyKeys("gamma_", "or_");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "global 1 x-2 {x=1}; global",
        "wiener w; wiener",
        "markov z 2; markov",
        "table w f.tab; table",
        "volt u=1; volt",
        "0=x+1; algebraic",
        "special k=conv(even,1,1,w,x); special",
        "y'=int{t#x}; Volterra",
        "y'=ran(1); ran",
        "y'=delay(x,x); lag changes",
        "#include more.ode; #include",
        "@ fold=x; torus",
        "@ meth=0; no method",
        "par a=0,5; decimal comma",
        "par a=2*3; must be a number",
        "init q=1; no equation",
        "X'=2; already defined",
        "y'=2x; expected an operator",
        "y'=z; unknown name",
        "a=a+1; depends on itself",
        "y[1..999999]'=1; limit",
        "y'=sum(1,2000000)of(sum(1,2000000)of(1)); limit",
        "foo bar; no statement"
      })
  void whatItCannotTakeIsRefusedAtItsLine(String line, String cause) {
    assertThatThrownBy(() -> read("x'=1\n" + line))
        .isInstanceOf(Unreadable.class)
        .hasMessageStartingWith("2: ")
        .hasMessageContaining(cause);
  }
}
