<script>
import { watch } from './watch.js';

const { order } = $props();
const live = $derived(watch(order));
</script>

{#each live(order).lines as line}
  <i>{live(line).qty}</i>
{/each}
<b>{live(order).total}</b>
