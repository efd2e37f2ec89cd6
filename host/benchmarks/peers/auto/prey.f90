! The Rosenzweig-MacArthur model for AUTO-07p, started at its prey-only equilibrium with K = 1.
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  integer :: ndim, icp(*), ijac
  double precision :: u(ndim), par(*), f(ndim), dfdu(*), dfdp(*)
  f(1) = u(1)*(1 - u(1)/par(1)) - u(1)*u(2)/(1 + u(1))
  f(2) = 0.5d0*u(1)*u(2)/(1 + u(1)) - 0.3d0*u(2)
end subroutine

subroutine stpnt(ndim, u, par, t)
  integer :: ndim
  double precision :: u(ndim), par(*), t
  par(1) = 1
  u = [1d0, 0d0]
end subroutine

subroutine bcnd
end subroutine

subroutine icnd
end subroutine

subroutine fopt
end subroutine

subroutine pvls
end subroutine
