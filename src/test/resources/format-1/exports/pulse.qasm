OPENQASM 3.0;
defcalgrammar "openpulse";

// Problem: Flip with two quadratures
// Sample rate: 400 MS/s
// Full scale: 46.6338446329285 MHz
// A sample s drives H = pi * full scale * (Re s X + Im s Y).
// Each port must run at the sample rate.

input float[64] frequency1;

cal {
  // Controls: x, y
  extern port port1;
  frame frame1 = newframe(port1, frequency1, 0.0);
  waveform wave1 = [
    -0.265825689209052 - 0.0894775373226145im,
    0.424419422222917 + 0.0379105038540986im,
    0.98144891442178 - 0.191723833626155im,
    0.953711238396134 - 0.12740632886957im,
    0.95421228725579 - 0.183307645239176im,
    0.904580308686825 - 0.0956864283601097im,
    0.509909117807682 - 0.0461091815177912im,
    -0.247014384417123 - 0.0511098873371355im
  ];
}

defcal designed_pulse $0 {
  play(frame1, wave1);
}

designed_pulse $0;
