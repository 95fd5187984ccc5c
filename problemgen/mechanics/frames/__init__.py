"""Pin-jointed plane trusses: their forces, deflections and redundancy."""
