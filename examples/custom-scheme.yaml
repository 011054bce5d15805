# The Silver code inside a 16-state trellis code with two inputs over Z4: 6 bits per channel use.
# Try it: stc simulate examples/custom-scheme.yaml sst-6bpcu-16s --snr 16:2:20
format: stc-scheme
version: 1
name: silver-deep-16s

inner: silver
constellation: 16-QAM

# Z⁸, the lattice of level 0, falls into 256 cosets of 2Z⁸, that of level 4.
partition:
  chain: silver
  levels: [0, 4]

# One row for each input, and one polynomial for each output. Four outputs name a coset.
trellis:
  modulus: 4
  polynomials:
    - [D, 1+2D, 2D, 3+2D]
    - [3D, 3+D, 2D, 2]
