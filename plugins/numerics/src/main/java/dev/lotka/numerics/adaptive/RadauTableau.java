package dev.lotka.numerics.adaptive;

/**
 * Radau IIA with five stages, in the eigenbasis of the inverse of its matrix A. That has one real
 * eigenvalue and two conjugate pairs; one of each pair stands for both, which leaves three modes.
 */
final class RadauTableau {
  static final int STAGES = 5;
  static final int MODES = 3;

  /** The roots of d⁴/dx⁴ x⁴(x − 1)⁵. */
  static final double[] C = {
    0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1.0
  };

  /** The eigenvalues of A⁻¹, the real one first. */
  static final double[] EIGENVALUE_RE = {6.2867047517292765, 5.70095329867179, 3.655694325463572};

  static final double[] EIGENVALUE_IM = {0, 3.2102656003085497, 6.543736899360077};

  /** By mode and stage: the inverse of the eigenvectors, which are scaled to end in 1. */
  static final double[][] TO_MODE_RE = {
    {
      27.697693775684087,
      12.783337911304406,
      3.20848938671343,
      -0.9514904122489162,
      0.7415504960259897
    },
    {
      -16.5209401067595,
      -8.688476739531783,
      -0.08606453162700278,
      -0.04958488899127132,
      0.2656140579191533
    },
    {
      2.672093218917456,
      2.2968077838795806,
      -1.5181801617297122,
      0.5253300951157295,
      -0.13638930593214812
    }
  };

  static final double[][] TO_MODE_IM = {
    {0, 0, 0, 0, 0},
    {
      -4.305721989937646,
      4.849995704764404,
      0.9573643198484372,
      1.20934600304247,
      -0.5237317439676688
    },
    {
      1.8740299037199024,
      -1.9924828681719424,
      -0.5222078208040094,
      0.5920492840689743,
      -0.22495888507839018
    }
  };

  /**
   * By stage and mode: the eigenvectors, doubled for a pair. A stage is the real part of the sum.
   */
  static final double[][] TO_STAGE_RE = {
    {0.013576867344947943, -0.02295703051045903, -0.020484095635817653},
    {0.0016179004017190875, -0.015337661498360326, 0.10034572903474212},
    {0.07915785334744721, 0.0387969279976579, -0.4610790680868359},
    {0.41225608268046143, 0.8152023425603981, 0.7557878044977225},
    {1.0, 2.0, 2.0}
  };

  static final double[][] TO_STAGE_IM = {
    {0, 0.02803971778575082, -0.09534775458059144},
    {0, -0.049417156853037054, 0.18866363836322286},
    {0, -0.16360070740750235, -0.2054060907602518},
    {0, -0.39936485577360503, -0.9334882606649887},
    {0, 0, 0}
  };

  /** The modes of a vector of ones. */
  static final double[] CONSTANT_RE = {43.479581157479, -25.079452208990404, 3.8396616302509052};

  static final double[] CONSTANT_IM = {0, 2.1872522937499967, -0.27357038626546526};

  /** As a row of TO_STAGE, for the polynomial through the stages at the start of the step. */
  static final double[] AT_START_RE = {
    0.06782227007245038, -0.0077513916108769825, -0.45558985422746273
  };

  static final double[] AT_START_IM = {0, 0.1780952413776015, -0.016209516681789948};

  private RadauTableau() {}
}
