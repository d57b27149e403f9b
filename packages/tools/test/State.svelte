<script>
const { given } = $props();
// svelte-ignore state_referenced_locally
const state = $state({ order: given });
</script>

<b>{state.order.total}</b>
