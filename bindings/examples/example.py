import fierz

element = fierz.MatrixElement("g g > t t~ g", orders=["lc", "full"], alpha_s=0.118)
momenta = fierz.rambo("g g > t t~ g", points=3, energy=1000, seed=1)
for leading, full in element(momenta):
    print(f"{leading:.16e} {full:.16e}")
