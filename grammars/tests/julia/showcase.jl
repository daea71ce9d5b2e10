# Solves a symmetric system by conjugate gradients.
module Gradients

using LinearAlgebra: dot, norm
export solve!, Outcome

abstract type Report end

struct Outcome{T<:Real} <: Report
    steps::Int
    residual::T
    status::Symbol
end

const TOLERANCE = 1e-10

"""
    solve!(x, A, b; limit = 1_000)

Improve the guess `x` in place until `A * x ≈ b`.
"""
function solve!(x::AbstractVector, A::AbstractMatrix, b; limit = 1_000)
    A == A' || throw(ArgumentError("a $(size(A, 1))-row matrix is not symmetric"))
    r = b - A * x
    p = copy(r)
    ρ = dot(r, r)
    for step in 1:limit
        q = A * p
        α = ρ / (p' * q)
        @. x += α * p
        r .-= α .* q
        #= The residual drifts, #= slowly, =# so test before going on. =#
        √ρ ≤ TOLERANCE && return Outcome(step, norm(r), :converged)
        ρ, previous = dot(r, r), ρ
        p = r + (ρ / previous) * p
    end
    return Outcome(limit, norm(r), :stalled)
end

function Base.show(io::IO, outcome::Outcome)
    mark = outcome.status === :converged ? '✓' : '!'
    print(io, "$mark after $(outcome.steps) steps\n")
end

numbers(line) = [parse(Float64, m.match) for m in eachmatch(r"-?\d+(\.\d+)?", line)]

end
