defmodule Throttle do
  @moduledoc """
  Limits how often each client may call, with a bucket of tokens for each.

      {:ok, pid} = Throttle.start_link(capacity: 5)
  """
  use GenServer
  require Logger

  @refill_ms 1_000
  @kinds ~w(guest member admin)a

  defstruct capacity: 10, buckets: %{}

  @spec start_link(keyword()) :: GenServer.on_start()
  def start_link(options \\ []) do
    GenServer.start_link(__MODULE__, struct!(__MODULE__, options))
  end

  @doc "Takes a token, if the client has one left."
  def allow?(pid, client, kind) when kind in @kinds do
    client =~ ~r/^[a-z0-9.]+$/i and GenServer.call(pid, {:take, client})
  end

  @impl true
  def init(state) do
    :timer.send_interval(@refill_ms, :refill)
    {:ok, state}
  end

  @impl true
  def handle_call({:take, client}, _from, state) do
    case Map.get(state.buckets, client, state.capacity) do
      0 ->
        Logger.warning("#{client} is over its #{state.capacity} calls\n")
        {:reply, false, state}

      left ->
        {:reply, true, put_in(state.buckets[client], left - 1)}
    end
  end

  # A full bucket is the same as none, so it is dropped.
  @impl true
  def handle_info(:refill, state) do
    buckets =
      state.buckets
      |> Map.new(fn {client, left} -> {client, left + 1} end)
      |> Map.reject(&(elem(&1, 1) >= state.capacity))

    {:noreply, %{state | buckets: buckets}}
  end

  defp version(<<?v, major::8, _rest::binary>>), do: major - ?0
end
