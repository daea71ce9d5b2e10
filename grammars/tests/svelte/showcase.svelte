<script lang="ts">
  import { fade } from "svelte/transition";
  import Avatar from "./Avatar.svelte";

  type Person = { id: number; name: string; online: boolean };

  let { team, limit = 20 }: { team: string; limit?: number } = $props();
  let query = $state("");
  let people = $derived(load(team));

  async function load(name: string): Promise<Person[]> {
    const response = await fetch(`/api/teams/${name}?limit=${limit}`);
    return response.json();
  }
</script>

<svelte:head>
  <title>{team} &middot; People</title>
</svelte:head>

{#snippet row(person: Person)}
  <li class="row {person.online ? 'online' : ''}" transition:fade={{ duration: 150 }}>
    <Avatar {...person} size={32} />
    {person.name}
  </li>
{/snippet}

<!-- The filter runs in the browser. -->
<input bind:value={query} onkeydown={(event) => event.key === "Escape" && (query = "")} />

{#await people}
  <p>Loading…</p>
{:then list}
  {@const shown = list.filter((person) => person.name.includes(query))}
  <ul class:empty={shown.length === 0}>
    {#each shown as person (person.id)}
      {@render row(person)}
    {:else}
      <li>Nobody matches “{query}”.</li>
    {/each}
  </ul>
{:catch error}
  <p role="alert">{error.message}</p>
{/await}

<style>
  .row {
    display: flex;
    gap: 0.5rem;
  }
</style>
