export default class Component {}
