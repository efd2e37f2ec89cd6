package dev.lotka.formats.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.format.Imported;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.NoOptions;
import dev.lotka.host.model.ModelWriter;
import dev.lotka.testkit.FormatContract;
import dev.lotka.testkit.Problems;
import dev.lotka.testkit.ReferenceSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbmlTest extends FormatContract {
  private static final String MATH = "<math xmlns='http://www.w3.org/1998/Math/MathML'>%s</math>";
  private static final String SYMBOL =
      "<csymbol encoding='text' definitionURL='http://www.sbml.org/sbml/symbols/%s'>s</csymbol>";

  @Override
  protected Class<?> extension() {
    return Sbml.class;
  }

  private static String document(String content) {
    return "<?xml version='1.0'?>\n"
        + "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3'"
        + " version='2'><model id='m'>\n"
        + content
        + "\n</model></sbml>";
  }

  /**
   * In a compartment that grows at the rate 1 from 2, two A become a B at the rate k·A·V; B is
   * counted tenfold.
   */
  @Override
  protected String sample() {
    return document(
        """
        <listOfFunctionDefinitions><functionDefinition id='f'>%s</functionDefinition></listOfFunctionDefinitions>
        <listOfCompartments><compartment id='V' size='2' constant='false' sboTerm='SBO:0000290'><notes><p>any</p></notes></compartment></listOfCompartments>
        <listOfSpecies>
        <species id='A' name='substrate' compartment='V' initialConcentration='3' hasOnlySubstanceUnits='false' boundaryCondition='false' constant='false'/>
        <species id='B' compartment='V' initialAmount='0' hasOnlySubstanceUnits='true' boundaryCondition='false' constant='false' conversionFactor='t'/>
        </listOfSpecies>
        <listOfParameters><parameter id='t' constant='true'/></listOfParameters>
        <listOfInitialAssignments><initialAssignment symbol='t'>%s</initialAssignment></listOfInitialAssignments>
        <listOfRules><rateRule variable='V'>%s</rateRule></listOfRules>
        <listOfReactions><reaction id='R' reversible='false'>
        <listOfReactants><speciesReference species='A' stoichiometry='2' constant='true'/></listOfReactants>
        <listOfProducts><speciesReference id='n' species='B' stoichiometry='1' constant='true'/></listOfProducts>
        <kineticLaw>%s<listOfLocalParameters><localParameter id='k' value='0.5'/></listOfLocalParameters></kineticLaw>
        </reaction></listOfReactions>
        """
            .formatted(
                MATH.formatted(
                    "<lambda><bvar><ci>x</ci></bvar><apply><times/><ci>x</ci><cn>5</cn></apply></lambda>"),
                MATH.formatted("<apply><ci>f</ci><ci>V</ci></apply>"),
                MATH.formatted("<cn type='integer'>1</cn>"),
                MATH.formatted("<apply><times/><ci>k</ci><ci>A</ci><ci>V</ci></apply>")));
  }

  @Test
  void reactionsChangeAmountsWhereTheCompartmentGrows() {
    Model model = read(sample());
    Problem problem = Problems.of(ModelWriter.yaml(model));
    assertThat(model.stateNames()).containsExactly("V", "A_amount", "B");
    assertThat(model.outputs()).containsOnlyKeys("A");
    assertThat(Problems.at(1, problem, new ReferenceSolver().configure(new NoOptions(), problem)))
        .containsExactly(new double[] {3, 6 / Math.E, 10 * 3 * (1 - 1 / Math.E)}, offset(1e-7));
  }

  @Test
  void whatDependsOnAStartFollowsItsParameter() {
    Imported imported = new Sbml().read(sample());
    Problem larger = Problems.of(ModelWriter.yaml(imported.model())).with("V_0", 4);
    assertThat(larger.initial()).containsExactly(4, 3 * 4, 0);
    assertThat(larger.value("t_")).isEqualTo(5 * 4);
    assertThat(imported.notes()).anyMatch(note -> note.contains("V_0, not initial.V"));
  }

  @Test
  void aStartMayUseAnotherStartAndTheTime() {
    String rule = "<rateRule variable='%s'>" + MATH.formatted("<cn>1</cn>") + "</rateRule>";
    Model model =
        read(
            document(
                """
                <listOfParameters><parameter id='x' value='2' constant='false'/>
                <parameter id='y' constant='false'/></listOfParameters>
                <listOfInitialAssignments><initialAssignment symbol='y'>%s</initialAssignment></listOfInitialAssignments>
                <listOfRules>%s%s</listOfRules>
                """
                    .formatted(
                        MATH.formatted(
                            "<apply><minus/><ci>x</ci>" + SYMBOL.formatted("time") + "</apply>"),
                        rule.formatted("x"),
                        rule.formatted("y"))));
    assertThat(model.states().get(1).history()).hasToString("x_0 - t");
    assertThat(Problems.of(ModelWriter.yaml(model)).with("x_0", 5).initial()).containsExactly(5, 5);
  }

  private String withRule(String math) {
    return document(
        "<listOfParameters><parameter id='x' value='2' constant='false'/><parameter id='y'"
            + " constant='false'/></listOfParameters><listOfRules><rateRule variable='x'>"
            + MATH.formatted("<cn>7</cn>")
            + "</rateRule>\n<assignmentRule variable='y'>"
            + MATH.formatted(math)
            + "</assignmentRule></listOfRules>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "<root/><degree><cn>3</cn></degree><cn>8</cn>; 2",
        "<root/><cn>9</cn>; 3",
        "<log/><logbase><cn>2</cn></logbase><cn>8</cn>; 3",
        "<log/><cn>100</cn>; 2",
        "<factorial/><cn>4</cn>; 24",
        "<quotient/><cn>-7</cn><cn>2</cn>; -3",
        "<rem/><cn>-7</cn><cn>2</cn>; -1",
        "<xor/><true/><true/><true/>; 1",
        "<implies/><true/><false/>; 0",
        "<lt/><cn>1</cn><cn>3</cn><cn>2</cn>; 0",
        "<plus/>; 0",
        "<times/>; 1",
        "<minus/><cn type='rational'>1<sep/>4</cn>; -0.25",
        "<max/><cn type='e-notation'>1.5<sep/>2</cn><pi/><exponentiale/>; 150",
        "<arccoth/><cn>2</cn>; 0.549306144334",
        "<plus/><piecewise><piece><cn>1</cn><false/></piece><otherwise><cn>5</cn></otherwise></piecewise>;"
            + " 5",
        "RATE<ci>x</ci>; 7"
      })
  void mathMlMeansWhatItsSpecificationSays(String applied, double value) {
    assertThat(
            read(withRule(
                    "<apply>" + applied.replace("RATE", SYMBOL.formatted("rateOf")) + "</apply>"))
                .lets()
                .get("y")
                .evaluate(name -> Double.NaN))
        .isCloseTo(value, offset(1e-12));
  }

  @Test
  void aDelayIsADelayedState() {
    assertThat(
            read(withRule("<apply>" + SYMBOL.formatted("delay") + "<ci>x</ci><cn>1</cn></apply>"))
                .lets()
                .get("y"))
        .hasToString("x(t - 1)");
  }

  @Test
  void aModelWithoutAChangingStateGetsAClock() {
    assertThat(
            read(document(
                    "<listOfParameters><parameter id='p' value='INF'"
                        + " constant='true'/></listOfParameters>"))
                .stateNames())
        .containsExactly("clock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "<listOfEvents><event/></listOfEvents>; an event",
        "<listOfRules><algebraicRule/></listOfRules>; an algebraic rule",
        "<listOfReactions><reaction id='r' fast='true'/></listOfReactions>; a fast reaction",
        "<listOfReactions><reaction id='r'/></listOfReactions>; no kinetic law",
        "<listOfRule/>; <listOfRule> is not supported",
        "<listOfParameters><parameter id='p' value='0,5'/></listOfParameters>; must be a number",
        "<listOfParameters><parameter id='p'/></listOfParameters>; has no value",
        "<a></b>; not valid XML"
      })
  void whatItCannotTakeIsRefusedAtItsLine(String content, String cause) {
    assertThatThrownBy(() -> read(document(content)))
        .isInstanceOf(Unreadable.class)
        .hasMessageStartingWith("3: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aRequiredPackageAndAnEntityAreRefused(@TempDir Path folder) throws IOException {
    assertThatThrownBy(
            () ->
                read(
                    sample()
                        .replace(
                            "level='3'", "xmlns:comp='urn:comp' comp:required='true' level='3'")))
        .hasMessageContaining("required package urn:comp");
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    assertThatThrownBy(
            () ->
                read(
                    sample()
                        .replace(
                            "<sbml ",
                            "<!DOCTYPE sbml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><sbml ")
                        .replace("<cn>5", "<cn>&e;")))
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("hidden");
  }
}
