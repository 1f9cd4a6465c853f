# What both life-stage models share. The defaults are Table 1 of Lana et al. (2018).
type: object
additionalProperties: false
properties:
  development:
    type: object
    additionalProperties: false
    default: {}
    description: The constants of each stage's Sharpe-Schoolfield development rate.
    properties:
      eggs:
        type: object
        additionalProperties: false
        default: {}
        description: Hatching (σ1).
        properties:
          rho: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.24, description: "The daily rate at 298 K with every enzyme active."}
          a: {type: number, minimum: -100000, maximum: 100000, default: 10798, description: "The enthalpy of activation, in cal/mol."}
          b: {type: number, default: 100000, description: "The enthalpy of inactivation by heat, in cal/mol."}
          tau: {type: number, exclusiveMinimum: 0, default: 14184, description: "The temperature that inactivates half the enzyme, in kelvin."}
      larvae:
        type: object
        additionalProperties: false
        default: {}
        description: Pupation (σ2).
        properties:
          rho: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.2088, description: "The daily rate at 298 K with every enzyme active."}
          a: {type: number, minimum: -100000, maximum: 100000, default: 26018, description: "The enthalpy of activation, in cal/mol."}
          b: {type: number, default: 55990, description: "The enthalpy of inactivation by heat, in cal/mol."}
          tau: {type: number, exclusiveMinimum: 0, default: 304.6, description: "The temperature that inactivates half the enzyme, in kelvin."}
      pupae:
        type: object
        additionalProperties: false
        default: {}
        description: Emergence (σ3).
        properties:
          rho: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.384, description: "The daily rate at 298 K with every enzyme active."}
          a: {type: number, minimum: -100000, maximum: 100000, default: 14931, description: "The enthalpy of activation, in cal/mol."}
          b: {type: number, default: -472379, description: "The enthalpy of inactivation by heat, in cal/mol."}
          tau: {type: number, exclusiveMinimum: 0, default: 148, description: "The temperature that inactivates half the enzyme, in kelvin."}
  gas_constant: {type: number, minimum: 1, default: 1.987, description: "R, in cal/(K mol)."}
  mortality:
    type: object
    additionalProperties: false
    default: {}
    description: Daily death rates.
    properties:
      eggs: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.01, description: "μ1, 1/100."}
      larvae: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.3333333333333333, description: "μ2, 1/3."}
      pupae: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.014285714285714285, description: "μ3, 1/70."}
      adults: {type: number, exclusiveMinimum: 0, maximum: 10, default: 0.05714285714285714, description: "μ4, 1/17.5."}
