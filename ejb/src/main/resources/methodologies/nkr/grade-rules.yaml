- group: peer
  move: {by: [peer.shift], limit: 1, rounding: away-from-zero}
