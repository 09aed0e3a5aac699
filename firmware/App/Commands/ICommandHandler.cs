namespace ThermalBridge.App;

/// <summary>Serves some of the console's commands.</summary>
internal interface ICommandHandler
{
    /// <summary>Runs a command whose number of arguments has been checked. Unless it fails the reply, the command is ok.</summary>
    void Run(Verb verb, Words words, Reply reply);
}
