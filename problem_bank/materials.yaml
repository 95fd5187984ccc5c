# Typical handbook properties, rounded as a course would quote them. Each is [SI, US customary],
# and the US figure is the one that a US course uses, not a conversion.
#
# E, G, nu, rho, alpha: moduli, Poisson's ratio, density and linear expansion
# yield_stress, ultimate: in tension; yield_stress is the 0.2% proof stress where there is no yield
# allowable, allowable_shear, allowable_compression: working stresses
# crushing, rankine: the constants of the Rankine-Gordon formula, for pinned ends
# K, beta: a liquid's bulk modulus and volumetric expansion
#
# Draws depend on these values, so a released one never changes. Add a new material instead.

mild-steel:
  name: mild steel
  kind: metal
  E: [200 GPa, 29000 ksi]
  G: [80 GPa, 11500 ksi]
  nu: 0.3
  rho: [7850 kg/m^3, 0.284 lb/in^3]
  alpha: [12e-6 1/degC, 6.5e-6 1/degF]
  yield_stress: [250 MPa, 36 ksi]
  ultimate: [410 MPa, 58 ksi]
  allowable: [150 MPa, 22 ksi]
  allowable_shear: [80 MPa, 12 ksi]
  allowable_compression: [150 MPa, 22 ksi]
  crushing: [320 MPa, 47 ksi]
  rankine: 1/7500

steel:
  name: steel
  kind: metal
  E: [210 GPa, 30000 ksi]
  G: [81 GPa, 11600 ksi]
  nu: 0.3
  rho: [7850 kg/m^3, 0.284 lb/in^3]
  alpha: [12e-6 1/degC, 6.5e-6 1/degF]
  yield_stress: [355 MPa, 50 ksi]
  ultimate: [510 MPa, 70 ksi]
  allowable: [200 MPa, 30 ksi]
  allowable_shear: [110 MPa, 16 ksi]
  allowable_compression: [200 MPa, 30 ksi]

alloy-steel:
  name: alloy steel
  kind: metal
  E: [205 GPa, 30000 ksi]
  G: [80 GPa, 11600 ksi]
  nu: 0.29
  rho: [7800 kg/m^3, 0.283 lb/in^3]
  alpha: [12e-6 1/degC, 6.7e-6 1/degF]
  yield_stress: [690 MPa, 100 ksi]
  ultimate: [860 MPa, 125 ksi]
  allowable: [380 MPa, 55 ksi]
  allowable_shear: [200 MPa, 30 ksi]
  allowable_compression: [380 MPa, 55 ksi]

stainless-steel:
  name: stainless steel
  kind: metal
  E: [193 GPa, 28000 ksi]
  G: [75 GPa, 10800 ksi]
  nu: 0.29
  rho: [8000 kg/m^3, 0.289 lb/in^3]
  alpha: [17e-6 1/degC, 9.6e-6 1/degF]
  yield_stress: [210 MPa, 30 ksi]
  ultimate: [520 MPa, 75 ksi]
  allowable: [135 MPa, 20 ksi]
  allowable_shear: [70 MPa, 10 ksi]
  allowable_compression: [135 MPa, 20 ksi]

spring-steel:
  name: spring steel
  kind: metal
  E: [205 GPa, 30000 ksi]
  G: [80 GPa, 11500 ksi]
  nu: 0.28
  rho: [7850 kg/m^3, 0.284 lb/in^3]
  alpha: [11.5e-6 1/degC, 6.4e-6 1/degF]
  yield_stress: [1150 MPa, 165 ksi]
  ultimate: [1350 MPa, 195 ksi]
  allowable: [700 MPa, 100 ksi]
  allowable_shear: [450 MPa, 65 ksi]
  allowable_compression: [700 MPa, 100 ksi]

phosphor-bronze:
  name: phosphor bronze
  kind: metal
  E: [110 GPa, 16000 ksi]
  G: [42 GPa, 6000 ksi]
  nu: 0.33
  rho: [8850 kg/m^3, 0.32 lb/in^3]
  alpha: [18e-6 1/degC, 9.9e-6 1/degF]
  yield_stress: [520 MPa, 75 ksi]
  ultimate: [690 MPa, 100 ksi]
  allowable: [320 MPa, 46 ksi]
  allowable_shear: [210 MPa, 30 ksi]
  allowable_compression: [320 MPa, 46 ksi]

brass:
  name: brass
  kind: metal
  E: [100 GPa, 15000 ksi]
  G: [37 GPa, 5600 ksi]
  nu: 0.34
  rho: [8500 kg/m^3, 0.307 lb/in^3]
  alpha: [20e-6 1/degC, 11e-6 1/degF]
  yield_stress: [250 MPa, 36 ksi]
  ultimate: [400 MPa, 58 ksi]
  allowable: [120 MPa, 18 ksi]
  allowable_shear: [65 MPa, 9.5 ksi]
  allowable_compression: [120 MPa, 18 ksi]

copper:
  name: copper
  kind: metal
  E: [115 GPa, 17000 ksi]
  G: [43 GPa, 6400 ksi]
  nu: 0.34
  rho: [8900 kg/m^3, 0.322 lb/in^3]
  alpha: [17e-6 1/degC, 9.4e-6 1/degF]
  yield_stress: [220 MPa, 32 ksi]
  ultimate: [290 MPa, 42 ksi]
  allowable: [100 MPa, 15 ksi]
  allowable_shear: [55 MPa, 8 ksi]
  allowable_compression: [100 MPa, 15 ksi]

aluminium:
  name: aluminium alloy
  kind: metal
  E: [70 GPa, 10000 ksi]
  G: [26 GPa, 3800 ksi]
  nu: 0.33
  rho: [2700 kg/m^3, 0.098 lb/in^3]
  alpha: [23e-6 1/degC, 13e-6 1/degF]
  yield_stress: [240 MPa, 35 ksi]
  ultimate: [290 MPa, 42 ksi]
  allowable: [130 MPa, 19 ksi]
  allowable_shear: [75 MPa, 11 ksi]
  allowable_compression: [130 MPa, 19 ksi]

titanium:
  name: titanium alloy
  kind: metal
  E: [114 GPa, 16500 ksi]
  G: [43 GPa, 6200 ksi]
  nu: 0.33
  rho: [4430 kg/m^3, 0.16 lb/in^3]
  alpha: [8.8e-6 1/degC, 4.9e-6 1/degF]
  yield_stress: [830 MPa, 120 ksi]
  ultimate: [900 MPa, 130 ksi]
  allowable: [420 MPa, 60 ksi]
  allowable_shear: [240 MPa, 35 ksi]
  allowable_compression: [420 MPa, 60 ksi]

cast-iron:
  name: cast iron
  kind: metal
  E: [100 GPa, 14500 ksi]
  G: [40 GPa, 5800 ksi]
  nu: 0.25
  rho: [7200 kg/m^3, 0.26 lb/in^3]
  alpha: [11e-6 1/degC, 6e-6 1/degF]
  ultimate: [170 MPa, 25 ksi]
  allowable: [40 MPa, 6 ksi]
  allowable_shear: [30 MPa, 4.5 ksi]
  allowable_compression: [130 MPa, 19 ksi]
  crushing: [550 MPa, 80 ksi]
  rankine: 1/1600

timber:
  name: timber
  kind: material
  E: [10 GPa, 1500 ksi]
  rho: [500 kg/m^3, 0.018 lb/in^3]
  allowable: [10 MPa, 1.5 ksi]
  allowable_shear: [1 MPa, 0.15 ksi]
  allowable_compression: [8 MPa, 1.2 ksi]
  crushing: [50 MPa, 7 ksi]
  rankine: 1/750

concrete:
  name: concrete
  kind: material
  E: [25 GPa, 3600 ksi]
  nu: 0.2
  rho: [2400 kg/m^3, 0.087 lb/in^3]
  alpha: [10e-6 1/degC, 5.5e-6 1/degF]
  allowable: [2 MPa, 0.3 ksi]
  allowable_compression: [12 MPa, 1.8 ksi]

water:
  name: water
  kind: liquid
  K: [2.2 GPa, 320 ksi]
  rho: [1000 kg/m^3, 0.0361 lb/in^3]
  beta: [210e-6 1/degC, 115e-6 1/degF]

oil:
  name: oil
  kind: liquid
  K: [1.6 GPa, 230 ksi]
  rho: [870 kg/m^3, 0.0314 lb/in^3]
  beta: [750e-6 1/degC, 420e-6 1/degF]
